"""`--features` with documents, and with scenarios that have none of our tags."""

import pytest

from tests.support import run

# The steps are those of MySQL's X Protocol documentation, as printed.
PLAIN = """\
Given TLS connection is established
And "PLAIN" auth is supported
And username "foo" and password "bar" are valid
When authenticating with "PLAIN" and username "foo" and password "bar"
Then authentication succeed
And takes only one round trip
"""
EXTERNAL = """\
Given TLS connection is established
And EXTERNAL auth is support
And X.509 client certificate contains valid username
When authenticating with "EXTERNAL"
Then authentication succeeds
And takes only one round trip
"""


def indented(text, spaces):
    return "".join(" " * spaces + line for line in text.splitlines(keepends=True))


RST = f"""\
Logins
======

.. code-block:: cucumber
  :caption: The first

  Feature: Logins

    Scenario: by password
{indented(PLAIN, 6)}
.. code-block:: python

  Scenario = "not Gherkin"

.. code:: gherkin

    Scenario: by certificate
{indented(EXTERNAL, 6)}
The end.
"""
MARKDOWN = f"""\
# Logins

```gherkin
Feature: Logins
Scenario: by password
{PLAIN}```

```text
Scenario: not Gherkin
```

- In a list:

  ~~~cucumber
  Scenario: by certificate
{indented(EXTERNAL, 2)}  ~~~
"""
IDS = [f"mysqlx.server.untagged.logins-by-{means}" for means in ("password", "certificate")]


@pytest.mark.parametrize(("name", "text"), [("logins.rst", RST), ("logins.md", MARKDOWN)])
def test_a_documents_blocks_run_with_derived_ids(project, name, text):
    path = project.root / name
    path.write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    outcome = run("reference-mysqlx", "reference-mysql", "--features", path)
    assert (outcome.status, outcome.verdicts) == (0, dict.fromkeys(IDS, "passed"))
    assert [(row.level, row.round_trips) for row in outcome.results.results] == [("must", 1)] * 2
    line = int(outcome.results.scenarios[IDS[1]].location.rpartition(":")[2])
    assert "by certificate" in text.split("\n")[line - 1]


@pytest.mark.real
def test_mysql_has_plain_and_lacks_external(project):
    outcome = run("mysql-9.7", "--features", project.write("logins.rst", RST))
    plain, external = outcome.results.results
    assert (outcome.status, plain.verdict, plain.round_trips) == (0, "passed", 1)
    assert external.verdict == "unsupported"
    assert "EXTERNAL" in external.reason


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("prose.md", "# Nothing here", "holds no scenario"),
        ("bad.md", "\n\n```gherkin\nScenario: s\nGiven a\nnonsense\n```", "bad.md:6: not valid"),
        ("bad.feature", "Feature: f\n@id.short\nScenario: s\nGiven a", "bad.feature:3: a scenario"),
        ("twice.feature", "Feature: f\n" + "@id.mysql.server.a.b\nScenario: s\n" * 2, "is also at"),
    ],
)
def test_a_bad_document_is_explained(project, name, text, words):
    outcome = run("reference-mysql", "--features", project.write(name, text))
    assert outcome.status == 2
    assert words in outcome.output


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_features_description_keeps_its_layout(project, ending):
    text = "Feature: f\n  Its fields:\n  # no\n\n     4  flags\n    23  filler\n\n  Scenario: s\n"
    path = project.root / "laid-out.feature"
    path.write_bytes((text + PLAIN).replace("\n", ending).encode())
    descriptions = run("reference-mysqlx", "--features", path).results.descriptions
    assert list(descriptions.values()) == ["Its fields:\n\n   4  flags\n  23  filler"]
