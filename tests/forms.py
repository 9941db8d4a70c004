"""What a browser would send from a page's form."""

from html.parser import HTMLParser


class _Forms(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self.open = [{}], None

    def handle_starttag(self, tag, attributes):
        attrs, form = dict(attributes), self.forms[-1]
        name, kind = attrs.get("name"), attrs.get("type")
        if tag == "form":
            self.forms.append({})
        elif tag == "option" and self.open:
            select, multiple = self.open
            if "selected" in attrs:
                form[select] = [*(form[select] if multiple else []), attrs["value"]]
            elif not form[select] and not multiple:
                form[select] = [attrs["value"]]
        elif not name or "__prefix__" in name or kind in ("submit", "file"):
            pass
        elif tag in ("select", "textarea"):
            self.open = name, "multiple" in attrs
            form[name] = [] if tag == "select" else [""]
        elif tag == "input" and kind not in ("checkbox", "radio"):
            form.setdefault(name, []).append(attrs.get("value", ""))
        elif tag == "input" and "checked" in attrs:
            form.setdefault(name, []).append(attrs.get("value", "on"))

    def handle_data(self, data):
        if self.open and self.lasttag == "textarea":
            self.forms[-1][self.open[0]] = [data.removeprefix("\n").replace("\n", "\r\n")]

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.open = None


def untouched(response, having="csrfmiddlewaretoken"):
    """The last form that has this field, as a list of values for each name."""
    parser = _Forms()
    parser.feed(response.text)
    return [form for form in parser.forms if having in form][-1]
