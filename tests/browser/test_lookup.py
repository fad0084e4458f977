import shlex

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.full_build


def look_up(visit, query):
    page = visit("")
    page.keyboard.type(query)
    page.keyboard.press("Enter")
    return page


@pytest.mark.parametrize(
    ("query", "address"),
    [
        ("SO(10) 126", "so10/irreps/#126"),
        ("e6 27 x 27bar", "e6/products/#27barx27"),
        ("su5 10 -> su3xsu2xu1", "su5/branching/su3xsu2xu1/#10"),
        ("A4 (0101)", "su5/irreps/#45"),
        ("3875", "e8/irreps/#3875"),
        ("su5 5 × 10", "su5/products/#10x5"),
        ("SU(5) 175″", "su5/irreps/#175pp"),
        ("8v x 8s of Spin(8)", "so8/products/#8_sx8_v"),
        ("SO(5) 5", "sp4/irreps/#5"),
        ("su5 10 → U(1) ⊗ SU(2) ⊗ SU(3)", "su5/branching/su3xsu2xu1/#10"),
        ("e8 248 > su2#3", "e8/branching/su2-3/#248"),
        ("so12 32b -> su6xu1", "so12/branching/su6xu1/#32bar"),
        ("e8 4076399250 -> su5xsu5", "e8/branching/su5xsu5/2/#4076399250"),
    ],
)
def test_a_query_lands_on_its_highlighted_row(visit, base, query, address):
    page = look_up(visit, query)
    page.wait_for_url(base + address, timeout=120_000)  # the longest pages are slow under load
    expect(page.locator("tr:target")).to_be_in_viewport()
    expect(page.locator("tr:target")).to_have_css("background-color", "rgb(255, 241, 184)")


@pytest.mark.parametrize(
    ("query", "row", "derived"),
    [
        (r"su5 5b x \overline{10}", "10x5", "10bar × 5bar = 10 + 40"),
        ("su5 10bar -> su3xsu2xu1", "10", "10bar = (1,1)(6) + (3,1)(−4) + (3bar,2)(1)"),
        ("su5 (0010)", "10", "10bar = (0010) is the barred partner"),
    ],
)
def test_a_barred_partner_is_shown_under_its_row(visit, query, row, derived):
    page = look_up(visit, query)
    expect(page.locator("tr:target + tr")).to_contain_text(derived)
    expect(page.locator("tr:target")).to_have_id(row)


def test_candidates_are_chosen_by_keyboard(visit, base):
    page = look_up(visit, "so8 8")
    candidates = page.locator("#lt-results li a")
    expect(candidates).to_contain_text(["8_v", "8_s", "8_c"])
    expect(candidates.first).to_be_focused()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{base}so8/irreps/#8_s")


@pytest.mark.parametrize(
    ("query", "start"),
    [
        ("su20 20 x 190", "1140 + 2660"),
        ("su3 3 x 3 x 3", "1 + 2(8) + 10"),
        ("su3 15' x (9,9) -> su2", "3(1) + 12(3)"),
        ("so10 16 -> su5xu1 -> su5", "1 + 5bar + 10"),
    ],
)
def test_what_is_not_tabulated_gets_a_command_that_works(visit, ask, query, start):
    page = look_up(visit, query)
    expect(page.locator("#lt-results")).to_contain_text("not tabulated")
    program, *arguments = shlex.split(page.locator("#lt-results pre").text_content())
    assert program == "lietables"
    assert ask(*arguments).startswith(start)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("sp3 6", "write Sp(6)"),
        ("su5 (01)", "rank 4"),
        ("<img src=x>", "Cannot read"),
        ("su5 24bar", "its own conjugate"),
        ("D3 (100)", "Dynkin labels are SU(4)'s"),
    ],
)
def test_a_mistake_is_explained(visit, query, words):
    expect(look_up(visit, query).locator("#lt-results")).to_contain_text(words)


def test_the_search_of_any_page_leads_on_to_the_look_up(visit, base):
    page = visit("manual/")
    page.get_by_role("textbox", name="Search").fill("SO(10) 126")
    page.get_by_role("link", name="in the tables").click()
    page.wait_for_url(f"{base}so10/irreps/#126")


def test_it_loads_only_the_index_that_it_needs(visit, base):
    page = visit("")
    fetched = []
    page.on("request", lambda request: "search" in request.url or fetched.append(request.url))
    page.keyboard.type("SO(10) 126")
    expect(page.locator("#lt-results li").first).to_contain_text("(00020)")
    assert [url for url in fetched if url.endswith(".json")] == [f"{base}lookup/so10.json"]
