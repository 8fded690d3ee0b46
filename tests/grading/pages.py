from html.parser import HTMLParser
from pathlib import Path

SCRIPT = "<script>document.title = 'taken'</script><img src=x>"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.text = set(), set(), ""
        self.sections, self.links, self.charts = [], [], []
        self.feed(html.read_text("utf-8") if isinstance(html, Path) else html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        self.ids.add(attributes.get("id"))
        self.links += [attributes[key] for key in ("href", "src") if key in attributes]
        if tag == "section":
            self.sections.append(attributes.get("id"))
        if attributes.get("role") == "img":
            self.charts.append(attributes["aria-label"])

    def handle_data(self, data):
        self.text += data
