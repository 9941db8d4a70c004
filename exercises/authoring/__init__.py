"""Problems in the database: drafts, their copies, and published versions."""
