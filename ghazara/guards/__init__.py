"""What stands between any request and the site: see docs/security.md."""
