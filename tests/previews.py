"""Changing a course on the instructor's pages, through their previews."""

from html.parser import HTMLParser


class _Fields(HTMLParser):
    """What a browser would post from one form, and its named buttons."""

    def __init__(self, form_id):
        super().__init__()
        self.form_id, self.inside, self.select = form_id, False, None
        self.data, self.buttons = {}, {}

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, value = given.get("name"), given.get("value") or ""
        if tag == "form":
            self.inside = given.get("id") == self.form_id
        elif not self.inside:
            return
        elif tag == "button":
            self.buttons[name] = value
        elif tag == "select":
            self.select = name
        elif tag == "option" and ("selected" in given or self.select not in self.data):
            self.data[self.select] = [value]
        elif tag == "input" and name and given["type"] not in ("checkbox", "radio", "submit"):
            self.data.setdefault(name, []).append(value)
        elif tag == "input" and "checked" in given:
            self.data.setdefault(name, []).append(value or "on")

    def handle_endtag(self, tag):
        self.inside &= tag != "form"


def _form(response, form_id):
    fields = _Fields(form_id)
    fields.feed(response.text)
    assert fields.data, f"The page has no form {form_id}."
    return fields


def posted_by(response, form_id):
    return _form(response, form_id).data


def as_shown(client, url):
    """What a browser would send back from the untouched form of an assignment."""
    return posted_by(client.get(url), "terms")


def is_preview(response):
    return response.status_code == 200 and 'id="planned"' in response.text


def pressed(client, preview, button, value=None):
    form = _form(preview, "planned")
    sent = form.data | {button: value or form.buttons[button]}
    return client.post(preview.wsgi_request.get_full_path(), sent)


def confirmed(client, preview):
    response = pressed(client, preview, "consent")
    assert response.status_code == 302
    return response
