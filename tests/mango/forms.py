"""What a user does on the form."""

import json


def save(page, button="Save JSON"):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return json.loads(download.value.path().read_bytes())


def errors(page):
    """Try to save, and give each error under the name of the control that it describes."""
    page.get_by_role("button", name="Save JSON").click()
    assert page.locator("#status").inner_text().startswith("Not saved")
    describe = "c => [c.name, document.getElementById(c.getAttribute('aria-describedby').split(' ')[1]).textContent]"
    return dict(page.locator("[aria-invalid=true]").evaluate_all(f"controls => controls.map({describe})"))


def pick(page, content, name="picked.json"):
    """Open a file through the picker, and give what the page says of it."""
    page.evaluate("document.getElementById('opened').textContent = ''")
    data = content if isinstance(content, bytes) else json.dumps(content).encode()
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open a file").click()
    chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": data})
    return page.locator("#opened:not(:empty)").inner_text()


def shown_errors(page):
    return page.locator("#fields .error:not(:empty)").all_inner_texts()
