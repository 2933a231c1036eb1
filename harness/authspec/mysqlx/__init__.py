"""The MySQL X Protocol: SASL carried in protobuf messages."""
