"""What the generated XML codecs call. Nothing here knows where a property lives in ISO 19139."""
