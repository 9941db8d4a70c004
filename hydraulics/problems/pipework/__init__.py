"""A problem's tanks, pipes and pumps. The steps reach them only through `physics`."""
