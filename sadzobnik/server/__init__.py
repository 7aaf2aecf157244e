"""The HTTP service of the extra `server`. Only `app` needs FastAPI."""
