rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions are followed by their major version.
        actions/*: ref-pin
