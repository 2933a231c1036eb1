"""A small MapTool 1.15.2 client behind the adapter protocol. It shares no code with authspec.

It knows passwords only.
"""

import hashlib
import json
import os
import socket
import sys

import zstandard
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes


def varint(number):
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def field(number, value):
    return varint(number << 3 | 2) + varint(len(value)) + value


def parse(data):
    """Each field's number, with the list of its values."""
    fields, rest = {}, iter(data)

    def number(first):
        return first if first < 128 else first & 127 | number(next(rest)) << 7

    for byte in rest:
        tag, value = number(byte), number(next(rest))
        if tag & 7 == 2:
            value = bytes([next(rest) for _ in range(value)])
        fields.setdefault(tag >> 3, []).append(value)
    return fields


def aes(key, iv):
    return Cipher(algorithms.AES(key), modes.CBC(iv))


def respond(offer, name, password):
    key = hashlib.pbkdf2_hmac("sha1", password, offer[2][0], 2000, 16)
    for challenge in offer[3]:
        plain = aes(key, offer[4][0]).decryptor().update(challenge)
        if plain.startswith(name):
            answer, iv = plain[len(name) : -plain[-1]][::-1], os.urandom(16)
            padding = 16 - len(answer) % 16
            response = aes(key, iv).encryptor().update(answer + bytes([padding]) * padding)
            return field(3, field(1, response) + field(2, iv))
    raise ValueError("wrong password")


def log_in(request):
    name = request["user"].encode()
    with socket.create_connection((request["host"], request["port"])) as sock:

        def exchange(message):
            payload = zstandard.compress(message)
            sock.sendall(len(payload).to_bytes(4) + payload)
            size = int.from_bytes(sock.recv(4, socket.MSG_WAITALL))
            if not 0 < size < 65536:
                raise ValueError("no frame")
            stream = zstandard.ZstdDecompressor().stream_reader(sock.recv(size, socket.MSG_WAITALL))
            return parse(stream.read(65536))

        reply = exchange(field(1, field(1, name) + field(2, b"1.15.2")))
        if 2 in reply:
            reply = exchange(respond(parse(reply[2][0]), name, request["password"].encode()))
            if 5 in reply:
                is_gm = parse(reply[5][0]).get(1) == [1]
                return {"outcome": "ok", "value": "GM" if is_gm else "PLAYER"}
    if 6 in reply:
        return {"outcome": "error", "message": parse(reply[6][0])[1][0].decode()}
    return {"outcome": "error", "code": reply[4][0]}


print(json.dumps({"version": "0.1"}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    try:
        unsupported = "private_key" in request["options"]
        result = (
            {"outcome": "unsupported", "message": "no keys"} if unsupported else log_in(request)
        )
    except (OSError, ValueError, LookupError, StopIteration, zstandard.ZstdError) as error:
        result = {"outcome": "error", "message": repr(error)}
    print(json.dumps(result), flush=True)
