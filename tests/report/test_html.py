"""The HTML report in a real browser: the Chromium on PATH, or the one in AUTHSPEC_CHROMIUM."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from authspec.report.render import write_reports
from authspec.results.records import ScenarioRecord
from tests.report.samples import (
    HOSTILE,
    MANUAL,
    every_verdict,
    frame,
    hostile,
    releases,
    results,
    row,
    server,
    with_two_findings,
)

pytestmark = pytest.mark.real

ID = "mysql.server.login."


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("AUTHSPEC_CHROMIUM") or shutil.which("chromium")
    assert program, "install chromium, or name it in AUTHSPEC_CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program,
            chromium_sandbox=not (hasattr(os, "geteuid") and os.geteuid() == 0),
            # Playwright already turns off the background services; now no name resolves either.
            args=["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
        )


@pytest.fixture
def show(browser, tmp_path):
    """Renders and opens a page. Any script error, blocked resource or request fails the test."""
    contexts, trouble = [], []

    def open_page(run, name="target-db.html", previous=None, transcripts=False, **options):
        write_reports(run, tmp_path, previous=previous, transcripts=transcripts)
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", trouble.append)
        page.on("console", trouble.append)
        page.on("request", lambda sent: sent.is_navigation_request() or trouble.append(sent))
        page.goto(f"{tmp_path.as_uri()}/{name}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not trouble


def scenario(page, case):
    return page.locator(f'[id="{ID}{case}"]')


def shown(page):
    ids = page.locator(".scenario:visible").evaluate_all("all => all.map(each => each.id)")
    return [each.removeprefix(ID) for each in ids]


def test_a_vendor_page_says_what_was_run_and_puts_findings_first(show):
    run = every_verdict()
    run.targets[0].product, run.targets[0].launcher = "Some DB", "debian"
    run.suite_version, run.started = "0.9.1", "2026-03-02T03:00:00+02:00"
    run.command = "authspec run db"
    run.scenarios[ID + "good"] = ScenarioRecord(
        protocol="mysql", role="server", topic="login", mechanisms=["parsec"]
    )
    page = show(run)
    header = page.inner_text("header")
    for fact in ("Some DB 1.0", "0.9.1", "2026-03-02 01:00 UTC", "authspec run db", "debian"):
        assert fact in header
    assert "Passes 2 of 3 must scenarios and 0 of 1 should scenarios." in header
    assert page.locator("main > *").first.get_attribute("id") == "findings"
    assert "parsec\tconforms\t1/1" in page.inner_text("#statement")
    assert "the cause of lacking" in page.inner_text("#not-tested")


def test_the_worst_finding_leads_and_its_other_scenarios_are_folded(show):
    page = show(with_two_findings())
    grave, quibble = page.locator(".finding").all()
    assert "serves nobody after ERR" in grave.inner_text()
    assert grave.locator(".sequence").count() == 1
    assert grave.get_by_text("written at example.org").get_attribute("href") == MANUAL
    paint = "each => getComputedStyle(each.querySelector('.grade')).backgroundColor"
    assert grave.evaluate(paint) != quibble.evaluate(paint)
    expect(grave.get_by_text("the b case")).to_be_hidden()
    grave.locator(".others summary").click()
    assert grave.locator("li .blocked").count() == 2
    grave.get_by_text("the b case").click()
    page.locator(":target").get_by_text("See the finding").click()
    expect(page.locator(":target")).to_contain_text("serves nobody after ERR")


def test_the_index_counts_as_the_filter_does_and_has_results_in_sight_on_a_phone(show):
    page = show(with_two_findings(), "index.html", viewport={"width": 390, "height": 800})
    cell = page.locator(".grid tr", has_text="forgery").locator("td").first
    assert cell.inner_text().split("\n") == ["2 blocked", "1 pass"]
    for each in (cell, *page.locator("#servers .scores td:visible").all()):
        box = each.bounding_box()
        assert box["x"] + box["width"] <= 390
    gaps = ("lacks it", "could not ask")
    assert [page.locator(f'[data-label="{gap}"]').first.inner_text() for gap in gaps] == ["1", "1"]
    page.click("#known-findings a")
    expect(page.locator(":target .sequence")).to_be_visible()
    assert all(f"{gap} 1" in page.inner_text(".filter") for gap in gaps)


def test_an_unavailable_targets_page_has_its_packets(show):
    target = server(state="unavailable", reason="no", transcript=[frame("server", "start", "ERR")])
    assert "ERR" in show(results(targets=[target])).inner_text("#first-login .sequence")


@pytest.mark.parametrize("scripts", [True, False])
def test_the_filter_by_verdict(show, scripts):
    page = show(every_verdict(), java_script_enabled=scripts)
    for verdict, case in (("known", "listed"), ("could-not-ask", "lacking"), ("passed", "good")):
        page.check(f"#only-{verdict}")
        assert shown(page) == [case]
    page.check("#only-all")
    assert len(shown(page)) == 6


def test_the_search_box(show):
    page = show(every_verdict())
    page.fill("[type=search]", "LOGIN mended")
    assert shown(page) == ["mended"]
    page.fill("[type=search]", "no such thing")
    expect(page.locator("#no-match")).to_be_visible()


def test_a_link_by_id_opens_its_scenario_even_behind_the_filter(show):
    page = show(every_verdict(), f"target-db.html#{ID}good", transcripts=True)
    expect(scenario(page, "good").locator(".sequence")).to_be_in_viewport()
    page.check("#only-failed")
    page.evaluate(f"location.hash = '{ID}mended'")
    expect(scenario(page, "mended").locator(".sequence")).to_be_visible()


@pytest.mark.parametrize(
    ("case", "transcripts", "opening"),
    [("listed", False, 1), ("listed", True, 6), ("broken", False, 6)],
)
def test_a_known_failure_has_every_arrow_but_only_the_bytes_at_fault(
    show, case, transcripts, opening
):
    page = show(every_verdict(), f"target-db.html#{ID}{case}", transcripts=transcripts)
    assert scenario(page, case).locator(".frame").count() == 7
    assert scenario(page, case).locator(".frame pre").count() == opening
    expect(scenario(page, case).locator(".offending pre")).to_be_visible()


def test_a_pass_is_a_line_that_leads_to_its_rule_and_to_who_fails_it(show):
    run = with_two_findings()
    run.scenarios["mysql.server.verdict.a"].location = "features/verdict.feature:3"
    run.descriptions["features/verdict.feature"] = (
        "  0x00  OK\n  0xFF  ERR\n\nA login ends with OK or ERR."
    )
    page = show(run, "target-rival.html")
    assert not page.locator(".sequence").count()
    page.click(".scenario")
    expect(page.locator(":target")).to_contain_text("1 of 2 pass")
    feature = page.locator("section:has(:target)")
    assert "A login ends with OK or ERR.\n\nERR is final." in feature.inner_text()
    assert feature.locator("pre").inner_text() == "  0x00  OK\n  0xFF  ERR"
    assert feature.locator(".rule a").get_attribute("href") == MANUAL
    page.click(":target dd a")
    expect(page.locator(":target .offending")).to_be_visible()


def test_a_finding_can_be_saved_for_wireshark(show):
    page = show(with_two_findings())
    with page.expect_download() as saved:
        page.get_by_text("Save as pcapng").first.click()
    assert saved.value.suggested_filename == "db_mysql.server.verdict.a.pcapng"
    assert b"At fault: server: AuthSwitchRequest" in saved.value.path().read_bytes()


def test_the_diagram_shows_the_transcript(show):
    diagram = show(every_verdict()).locator(".finding .sequence").first
    assert diagram.locator(".frame summary b").all_inner_texts() == [
        *("Greeting", "SSLRequest", "HandshakeResponse"),
        *("AuthSwitchRequest", "AuthSwitchResponse", "OK"),
    ]
    assert diagram.locator(".trip").all_inner_texts() == ["round trip 1", "round trip 2"]
    offending = diagram.locator(".offending")
    for text in ("at fault", "AuthSwitchRequest", "01 00 00 00 fe"):
        assert text in offending.inner_text()
    greeting = diagram.locator(".frame").first
    assert "11.8.9" not in greeting.inner_text()
    greeting.locator("summary").click()
    assert "11.8.9" in greeting.inner_text()
    heads = diagram.locator(".frame summary").evaluate_all(
        "all => all.map(each => getComputedStyle(each, '::after').left == '-1px')"
    )
    assert heads == [True, False, False, True, False, True], "the server's arrows point left"


def test_print_shows_every_finding_in_full(show):
    page = show(results(*(row(f"n{n}", "failed", actual=f"ERR {n}") for n in range(6))))
    last = page.locator(".finding .offending pre").nth(5)
    assert not last.evaluate("each => each.checkVisibility()")
    page.emulate_media(media="print")
    assert last.evaluate("each => each.checkVisibility()")
    expect(page.locator(".filter")).to_be_hidden()


def test_the_matrix_needs_no_colour_and_links_to_the_topic(show):
    rows = [
        row("a", verdict, id=f"mysql.server.t{n}.a", level=level)
        for n, (verdict, level) in enumerate(
            [("passed", "must"), ("known", "must"), ("known", "should")]
            + [(unjudged, "must") for unjudged in ("error", "unsupported")]
        )
    ]
    page = show(results(*rows), "index.html")
    cells = page.locator("#servers .grid td a")
    signs = cells.evaluate_all("all => all.map(a => getComputedStyle(a, '::before').content)")
    assert len(set(signs)) == len(rows)
    cells.nth(1).click()
    expect(page.locator(":target")).to_contain_text("t1")


def test_the_front_page_keeps_roles_and_references_apart(show, tmp_path):
    targets = [
        server(),
        server("driver", role="client"),
        server("driver+db", role="pair"),
        server("ours", reference=True),
    ]
    rows = [row("a", target=name) for name in ("db", "driver", "ours")] + [
        row("a", verdict, target="driver+db", id=f"mysql.pair.{case}", round_trips=trips)
        for case, verdict, trips in (
            ("sha2.cached", "passed", 1),
            ("sha2.full", "passed", 3),
            ("native.tcp", "failed", 1),
            ("parsec.login", "unsupported", None),
        )
    ]
    page = show(results(*rows, targets=targets), "index.html")
    for section, name in (("servers", "db"), ("clients", "driver"), ("self-check", "ours")):
        assert page.locator(f"#{section} tbody th a").all_inner_texts() == [name]
    grid = page.locator("#pairs .grid").nth(1)
    assert grid.inner_text().split() == [
        *("Client", "sha2", "mysql", "native", "mysql"),
        *("driver", "1–3", "1", "fail"),
    ]
    assert "| driver | 1–3 | 1 fail |" in (tmp_path / "summary.md").read_text()


def test_a_change_links_to_the_packet(show):
    page = show(results(row("a", "failed")), "index.html", previous=results(row("a")))
    page.click("#changes a")
    expect(page.locator(":target .offending")).to_be_visible()


def test_hostile_text_stays_text_even_without_the_content_policy(show, tmp_path):
    page = show(hostile(), "index.html", previous=every_verdict(), bypass_csp=True)
    for path in tmp_path.glob("*.html"):
        page.goto(path.as_uri())
        assert page.evaluate("[window.hacked, document.scripts.length]") == [None, 1]
        assert not page.locator("img, a[href^=javascript]").count()
        assert "<script>window.hacked=1</script>" in page.inner_text("body")
        assert not set("\0\x1b\u202e") & set(page.text_content("html"))


def test_long_text_does_not_widen_a_phones_page(show):
    long = "x" * 400
    run = results(
        row("a", "failed", actual=long, transcript=[frame("server", "verdict", long, hex=long)]),
        targets=[server(version=long)],
    )
    for name in ("index.html", "target-db.html"):
        page = show(run, name, viewport={"width": 390, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_product_with_21_releases_fits_a_phone_and_links_to_the_evidence(show):
    versions = [f"8.0.{number}" for number in range(21, 0, -1)]
    run = releases(versions, broken=["failed"] * 12 + ["passed"] * 9, same=["passed"] * 21)
    page = show(run, "index.html", viewport={"width": 390, "height": 800})
    page.click("#products a")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.locator("thead a").all_inner_texts() == versions[::-1]
    [line] = page.locator("tbody tr").all()
    assert "Fails from 8.0.10" in line.inner_text()
    cell, heading = line.locator(".turn"), page.locator("thead th", has_text="8.0.10")
    assert abs(cell.bounding_box()["x"] - heading.bounding_box()["x"]) < 2
    cell.locator("a").click()
    assert page.url.endswith(f"8.0.10.html#{ID}broken")


def test_hostile_text_stays_text_on_a_products_page(show):
    run = releases(["1", "2"], broken=["passed", "failed"])
    run.results[1].name = run.results[1].failure.symptom = HOSTILE
    for target in run.targets:
        target.product, target.features = HOSTILE, [HOSTILE + target.name]
    page = show(run, "index.html")
    page.click("#products a")
    assert "<script>window.hacked" in page.inner_text("h1")
    assert page.evaluate("window.hacked") is None
