"""What the site runs on: the server, the workers, the database and its backups."""
