from mango.forms import errors, save
from mango.samples import composite, document, field, schema_of
from metaloom.mango import Schema


def test_filling_in_the_example_with_a_textarea_in_the_second_copy(open_form, core, metadata):
    page = open_form(core)
    order = page.locator("#fields > .field").evaluate_all("nodes => nodes.map(node => node.dataset.field)")
    assert order == list(core.to_dict()["properties"])
    labels = {"Title": "title", "Core ID": "core_id", "Drilled on": "drilled_on"}
    for label, name in labels.items():
        page.get_by_label(label).fill(metadata[name])
    page.get_by_role("checkbox", name="isotopes").check()
    page.get_by_label("Organisation").fill("Polar core store")
    page.get_by_role("textbox", name="Email address 1").fill("cores@example.org")
    for _ in range(2):
        page.get_by_role("button", name="Add another Section").click()
    page.get_by_role("group", name="Section 2").get_by_label("Notes").fill("To be removed")
    page.get_by_role("button", name="Remove Section 2").click()
    metadata["section"][1]["notes"] = 'Broke in the "barrel".\nTwo lines.'
    for number, section in enumerate(metadata["section"], 1):
        copy = page.get_by_role("group", name=f"Section {number}")
        copy.get_by_label("Depth of top").fill(str(section["top"]))
        copy.get_by_label("Pieces").fill(str(section["pieces"]))
        copy.get_by_role("radio", name=section["quality"]).check()
        copy.locator("textarea").fill(section.get("notes", ""))
    page.get_by_role("button", name="Add another Section").click()
    saved = save(page)
    assert saved == metadata | {"storage": "Freezer A"}
    assert core.validate(saved).ok


def test_errors_stand_beside_their_field_and_go_when_it_is_mended(open_form, core):
    page = open_form(core)
    page.get_by_label("Core ID").fill("xFD-017")
    page.get_by_role("button", name="Add another Email").click()
    for number in (1, 2):
        page.get_by_role("textbox", name=f"Email address {number}").fill("same@example.org")
    page.get_by_label("Pieces").fill("0")
    page.get_by_label("Drilled on").press_sequentially("01")
    assert errors(page) == {
        "title": "This field is required.",
        "core_id": "Enter a value that matches the pattern [A-Z]{2}-[0-9]{3}.",
        "drilled_on": "This is incomplete, or does not exist.",
        "contact.organisation": "This field is required.",
        "contact.email.2": "This value is already given above.",
        "section.1.top": "This field is required.",
        "section.1.pieces": "The minimum is 1.",
    }
    assert page.evaluate("document.activeElement.name") == "title"
    page.get_by_label("Title").fill("Mended")
    assert page.locator("[data-field=title] .error").text_content() == ""


def test_each_ui_and_nested_repeats(open_form):
    choice = {"values": ["a", " b  c"]}
    schema = schema_of(
        one=field("select", **choice, ui="dropdown", required=True),
        many=field("select", **choice, ui="dropdown", multiple=True),
        radio=field("select", **choice, ui="radio"),
        agreed=field("checkbox", required=True),
        on=field("checkbox", default=True),
        outer=composite({"inner": composite({"t": field("time")}, title="Inner", repeatable=True)}, repeatable=True),
        when=field("datetime-local"),
    )
    page = open_form(schema)
    assert set(errors(page)) == {"one", "agreed"}
    page.locator("select:not([multiple])").select_option(index=2)
    page.locator("select[multiple]").select_option(index=[0, 1])
    page.get_by_role("radio").first.check()
    page.get_by_role("button", name="Clear").click()
    page.locator("[name=agreed]").check()
    page.locator("[name=on]").uncheck()
    page.get_by_role("button", name="Add another Inner").click()
    page.locator("[type=time]").last.fill("12:30")
    page.locator("[type=datetime-local]").fill("2024-01-02T03:04:05")
    saved = save(page)
    assert saved == {
        "one": " b  c",
        "many": ["a", " b  c"],
        "agreed": True,
        "on": False,
        "outer": [{"inner": [{"t": "12:30"}]}],
        "when": "2024-01-02T03:04:05",
    }
    assert schema.validate(saved).ok


def test_the_form_and_validate_give_the_same_verdicts(open_form):
    trials = [
        (field("integer", maximum="9007199254740993"), ["9007199254740993", "9007199254740994", "+007", "1.5", "1e3"]),
        (field("float", minimum="0.99"), ["0.99", "0.98", "1,5", "1e3", "1e999", "5.", "0x10", "Infinity"]),
        (field("email"), ["a@example.org", "a@b", "a..b@example.org", "é@example.org"]),
        (field("url"), ["https://example.org/é", "example.org", "https://", "https://a b.org"]),
        (field(max_length="2"), ["😀😀", "abc", " "]),
        (field(pattern=r"\d\@\w|x"), ["1@a", "x", "1@ax", "٣@a", "1@é"]),
        (field(pattern=r"\<.\>\-[a\-c]"), ["<😀>--", "<a>-b", "a-a"]),
        (field(pattern=r"[\w-.]+@[.-\d]"), ["a-.@-", "a@1", "a@/", "a/@1"]),
        (field(pattern=r"\p{Lu}."), ["É😀", "éa"]),
    ]
    pairs = [(attributes, text) for attributes, texts in trials for text in texts]
    schema = Schema(document({f"f{index}": attributes for index, (attributes, _) in enumerate(pairs)}))
    typed = {f"f{index}": text for index, (_, text) in enumerate(pairs)}
    page = open_form(schema)
    fill = "values => Object.entries(values).forEach(([k, v]) => document.getElementsByName(k)[0].value = v)"
    page.evaluate(fill, typed)
    refused = set(errors(page))
    assert refused == {problem.path[1:] for problem in schema.validate(typed).errors}
    page.evaluate(fill, dict.fromkeys(refused, ""))
    assert save(page) == schema.convert({name: text for name, text in typed.items() if name not in refused})


def test_text_from_a_schema_stays_text(open_form):
    text = '</script></title><!--<script><img src=x onerror="window.ran=1"> &amp; $title ${1} \'\u2028'
    names = ["2", "1", "__proto__", "querySelector", "append", "<b>\"'"]
    fields = {name: field(title=text, help=text, placeholder=text, default=text, required=True) for name in names}
    fields["choice"] = field("select", values=[text], ui="radio", required=True, default=text)
    page = open_form(Schema(document(fields, title=text)))
    assert page.locator("h1").text_content() == page.locator("label.title").first.text_content() == text
    assert (page.locator("img, b").count(), page.evaluate("window.ran")) == (0, None)
    assert list(save(page).items()) == [(name, text) for name in fields]
