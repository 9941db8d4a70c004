"""What the students', the instructors' and the editor's pages share."""
