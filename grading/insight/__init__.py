"""What a class's answers tell its instructor. Nothing here touches a grade."""
