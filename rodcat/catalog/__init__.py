"""The database: shipped reference rows and the user's own."""
