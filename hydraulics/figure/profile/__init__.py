"""A pipeline from the side, on which a student draws its grade lines."""
