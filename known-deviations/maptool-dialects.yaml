# What no server can get right in a dialect, ours included.
- id: maptool.server.response.echoed-tail
  symptom: expected a refusal, got ConnectionSuccessfulMsg
  reason: With ECB and an unreversed nonce, the right response is the end of the challenge.
  versions: ">=1.10,<1.11"
