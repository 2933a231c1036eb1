"""A real client logging in to a real server, watched through the relay."""
