"""Opening existing metadata in the form."""

import json
import random

import pytest

from mango.forms import pick, save, shown_errors
from mango.samples import EXAMPLES, composite, field, schema_of
from metaloom.mango._links import split_links

AWKWARD = schema_of(
    title=field(),
    line=field(),
    notes=field("textarea"),
    big=field("integer"),
    size=field("float"),
    when=field("datetime-local"),
    at=field("time"),
    mail=field("email"),
    many=field("select", values=["a", "b ", "c"], multiple=True, ui="checkbox"),
    single=field(repeatable=True),
    store=field("select", values=["x", "y"], required=True, default="y"),
    place=field(required=True, default="here"),
    on=field("checkbox", default=True),
    off=field("checkbox"),
    none=composite({}),
    p=composite({"a": field(), "b": field("textarea"), "n": field("integer", default="4")}, repeatable=True),
)
STORED = {
    "title": "Before",
    "line": " two\nlines ",
    "notes": "one\r\ntwo </script>",
    "big": 9007199254740993,
    "size": "1e3",
    "when": "2024-01-02T03:04:05.123456+01:00",
    "at": "12:30:00",
    "mail": "é@bücher.example",
    "many": ["c", "b"],
    "single": "not a list",
    "place": None,
    "off": False,
    "p": [{"b": "first\r\ncopy"}, {}, {"a": "third", "n": 12.0}],
}


@pytest.mark.parametrize("way", ["built in", "picked"])
def test_load_edit_and_save_change_only_what_was_edited(open_form, way):
    page = open_form(AWKWARD, STORED if way == "built in" else None)
    if way == "picked":
        assert pick(page, json.dumps(STORED).encode("utf-16")) == "Opened picked.json."
    assert json.dumps(save(page)) == json.dumps(STORED)
    page.locator("[name=title]").fill("After")
    page.locator("[name=many]").first.check()
    page.locator("[name='p.3.a']").fill("edited")
    copies = [*STORED["p"][:2], {"a": "edited", "n": 12.0}]
    assert json.dumps(save(page)) == json.dumps(STORED | {"title": "After", "many": ["c", "b ", "a"], "p": copies})


def test_the_command_builds_avus_in(cli, open_form, core, metadata):
    metadata["section"][1]["notes"] = "Two\nlines"
    avus = core.plan([], metadata).add
    result = cli("mango", "form", EXAMPLES / "core-v1.0.0-published.json", "--metadata", "-", input=json.dumps(avus))
    assert result.stdout == core.html_form([*avus, ("other.secret", "not for this page")])
    page = open_form(core, avus)
    assert page.locator("[name='section.2.notes']").input_value() == "Two\nlines"
    page.get_by_label("Title").fill("Edited")
    plan = core.plan(avus, save(page))
    assert ([avu.name for avu in plan.remove], plan.add) == (["mgs.core.title"], (("mgs.core.title", "Edited", None),))


def test_errors_are_shown_at_once_and_nothing_goes_until_the_user_says(open_form):
    broken = {
        "titel": "unknown",
        "line": ["two", "values"],
        "big": "1e3",
        "at": "noon",
        "store": "gone",
        "notes": "é" * 1351,
        ".unplaced": [["mgs.s.p.b", "b2", None]],
    }
    page = open_form(AWKWARD, broken)
    assert len(shown_errors(page)) == len(broken)
    page.get_by_role("button", name="Save JSON").click()
    assert save(page, "Download with the errors") == broken
    for _ in range(3):
        page.get_by_role("button", name="Leave out").first.click()
    mended = {"line": "one", "big": "1000", "at": "12:00", "notes": " "}
    for name, text in mended.items():
        page.locator(f"[name={name}]").fill(text)
    page.locator("[name=store]").select_option("x")
    assert save(page) == {"line": "one", "big": 1000, "at": "12:00", "store": "x"}


def test_an_unplaced_avu_says_whether_its_field_or_its_copy_is_unknown(open_form):
    page = open_form(AWKWARD, [["mgs.s.gone", "x"], ["mgs.s.p.a", "a", "1"], ["mgs.s.p.b", "b"]])
    gone, adrift = shown_errors(page)
    assert gone.startswith("mgs.s.gone has no field")
    assert adrift.startswith("mgs.s.p.b does not say where it belongs")


def test_unsaved_work_is_not_lost_without_a_warning(open_form):
    page = open_form(AWKWARD, {"title": "Stored"})
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    stops_leaving = "() => !dispatchEvent(new Event('beforeunload', {cancelable: true}))"
    assert not page.evaluate(stops_leaving)
    page.locator("[name=title]").press_sequentially("!")
    with page.expect_event("dialog"):
        page.locator("#picker").set_input_files({"name": "a.json", "mimeType": "application/json", "buffer": b"{}"})
    with page.expect_event("dialog"):
        page.evaluate("setTimeout(() => location.reload())")
    assert (asked, save(page)) == (["confirm", "beforeunload"], {"title": "!Stored"})
    assert not page.evaluate(stops_leaving)


def test_a_file_that_cannot_be_opened_leaves_the_form_alone(open_form):
    page = open_form(AWKWARD, {"title": "Stored"})
    for content in (b"{,}", b"3", b'{"a": 1, "a": 2}', b'[["mgs.s.title", 1]]'):
        assert pick(page, content).startswith("Cannot open picked.json. ")
    assert pick(page, b'{"title": "\xe9"}').endswith("It is not UTF-8 text. Save it as UTF-8.")
    assert save(page) == {"title": "Stored"}
    assert "holds nothing for this schema" in pick(page, [["mgs.other.title", "x"]])


def test_the_form_reads_avus_as_python_does(open_form):
    inner = {"a": field("integer"), "b": field("textarea"), "c": field("checkbox", default=True)}
    outer = inner | {"one": composite(inner), "p": composite(inner, repeatable=True)}
    schema = schema_of(x__y=field("select", values=["1 "]), one=composite(outer), p=composite(outer, repeatable=True))
    names = ["x", *(f"{top}.{middle}{leaf}" for top in ("one", "p") for middle in ("", "one.", "p.") for leaf in "abc")]
    page, draw = open_form(schema), random.Random(0)
    for _ in range(60):
        pool = draw.sample(names, 4)
        units = draw.sample([None, None, "1", "3", "1.1", "1.2", "3.1", "y"], 3)
        avus = [
            [f"mgs.s.{draw.choice(pool)}", draw.choice(["1", "a<br/>b"]), draw.choice(units)]
            for _ in range(draw.randint(1, 6))
        ]
        reading = schema.read_avus(avus)
        if any(
            problem.message.startswith("Expected") and "found [" in problem.message for problem in reading.report.errors
        ):
            continue  # Several values for one field are converted only by the form.
        shown = page.evaluate(_OPEN_AND_DOWNLOAD, json.dumps(avus))
        assert sorted(map(str, shown.pop(".unplaced", []))) == sorted(str(list(avu)) for avu in reading.unplaced)
        assert shown == reading.metadata


# As `pick` and `save`, without the seconds that so many real files would take.
_OPEN_AND_DOWNLOAD = """async (text) => {
  const [picker, notice] = ["picker", "opened"].map((id) => document.getElementById(id));
  const files = new DataTransfer();
  files.items.add(new File([text], "a.json"));
  picker.files = files.files;
  await new Promise((done) => {
    new MutationObserver(done).observe(notice, { childList: true });
    picker.dispatchEvent(new Event("change"));
  });
  let blob;
  URL.createObjectURL = (given) => ((blob = given), "#");
  HTMLAnchorElement.prototype.click = () => {};
  document.getElementById("anyway").click();
  return JSON.parse(await blob.text());
}"""


def test_web_links_in_help_are_links_and_the_rest_is_text(open_form):
    other = '<a href="javascript:window.ran=1">this</a> <img src="https://example.org/i" onerror="window.ran=1">'
    page = open_form(schema_of(a=field(help=f"See <a href='https://example.org/x'>the <b>guide</b></a>, not {other}")))
    (link,) = page.locator("main a").all()
    assert (link.get_attribute("href"), link.inner_text()) == ("https://example.org/x", "the <b>guide</b>")
    assert page.locator(".field .note").inner_text() == f"See the <b>guide</b>, not {other}"


@pytest.mark.parametrize(
    ("text", "links"),
    [
        ('<A target="_blank" HREF=http://a.org/?b&copy=1&amp;c>R &amp; D</A>', [("R & D", "http://a.org/?b&copy=1&c")]),
        ("(See https://a.org/b_(c)).", [("https://a.org/b_(c)", "https://a.org/b_(c)")]),
        ("<a title='href=https://a.org' href='data:text/html,x'>x</a> <a href='//a.org'>y</a> ftp://a.org", []),
    ],
)
def test_what_counts_as_a_link(text, links):
    assert [piece for piece in split_links(text) if piece[1]] == links
