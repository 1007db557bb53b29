"""The interface of bas-metadata-library, so that a program written for it needs only another import."""
