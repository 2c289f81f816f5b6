"""Writes VERSION.json beside this file, with the Django of whichever Python runs it.

Each page is a refused form as that Django renders it. `errors` is what the form object itself holds, by control name.
A message about a row is under the row's prefix, and one about a formset is under the formset's.
"""

import json
import re
from pathlib import Path
from types import SimpleNamespace

import django
from django import forms
from django.conf import settings
from django.template import engines

settings.configure(TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}])
django.setup()


class Person(forms.Form):
    error_css_class = "error"

    token = forms.CharField(widget=forms.HiddenInput)
    name = forms.CharField(help_text="As on your passport.")
    nickname = forms.CharField(required=False)
    email = forms.EmailField(min_length=6)
    colour = forms.ChoiceField(choices=[("r", "Red"), ("g", "Green")], widget=forms.RadioSelect)
    arrival = forms.SplitDateTimeField()
    photo = forms.FileField(required=False, initial=SimpleNamespace(url="/me.png"))
    error_count = forms.IntegerField(required=False, help_text="Leave it empty if you made none.")
    terms = forms.BooleanField()

    def clean(self):
        self.add_error("photo", "Send a newer photo.")
        raise forms.ValidationError("We are closed.")


class Line(forms.Form):
    id = forms.IntegerField(required=False, widget=forms.HiddenInput)
    product = forms.CharField()
    quantity = forms.IntegerField(min_value=1)

    def clean(self):
        if self.cleaned_data.get("product") == "Rope":
            raise forms.ValidationError("Rope comes in pairs.")


class Lines(forms.BaseFormSet):
    def clean(self):
        raise forms.ValidationError("The order is too small.")


LINES = [
    {"product": "Rope", "quantity": "3"},
    {"product": "", "quantity": "0"},
    {"product": "", "quantity": "-1", "DELETE": "on"},
    {"product": "Rope", "quantity": ""},
    {"product": "Tent", "quantity": "1", "id": "x"},
]
posted = {f"lines-{index}-{name}": value for index, line in enumerate(LINES) for name, value in line.items()}
posted.update({"lines-TOTAL_FORMS": len(LINES), "lines-INITIAL_FORMS": 0})
formset = forms.formset_factory(Line, Lines, can_delete=True)(posted, prefix="lines")
form = Person({"email": "al"})


def errors_of(form, names_hidden_fields):
    errors = {}
    for name, messages in form.errors.items():
        if name == "__all__" or form[name].is_hidden:
            lead = f"(Hidden field {name}) " if name != "__all__" and names_hidden_fields else ""
            errors.setdefault(form.prefix or "", []).extend(lead + message for message in messages)
        else:
            first_part = "_0" if isinstance(form.fields[name], forms.MultiValueField) else ""
            errors[form.add_prefix(name) + first_part] = list(messages)
    return {name: sorted(messages) for name, messages in errors.items()}


def formset_errors(names_hidden_fields):
    errors = {"lines": list(formset.non_form_errors())}
    for line in formset:
        if not line.cleaned_data.get("DELETE"):
            errors.update(errors_of(line, names_hidden_fields))
    return errors


def page(template, errors):
    html = engines["django"].from_string(template).render({"form": form, "formset": formset})
    return {"html": re.sub(r"\s+", " ", html), "errors": errors}


LAYOUTS = {"as_p": "%s", "as_table": "<table>%s</table>", "as_ul": "<ul>%s</ul>", "as_div": "%s"}
HEAD = "{{ formset.management_form }}{{ formset.non_form_errors }}"
HIDDEN = "{% for field in line.hidden_fields %}{{ field.errors }}{{ field }}{% endfor %}"
ROWS = {
    "errors before their controls, and a row for a line's own": (
        '{% if line.non_field_errors %}<tr><td colspan="3">{{ line.non_field_errors }}</td></tr>{% endif %}'
        "<tr><td>" + HIDDEN + "</td>"
        "{% for field in line.visible_fields %}<td>{{ field.errors }}{{ field }}</td>{% endfor %}</tr>"
    ),
    "errors after their controls, and a line's own in its first cell": (
        "<tr>{% for field in line.visible_fields %}<td>"
        "{% if forloop.first %}{{ line.non_field_errors }}" + HIDDEN + "{% endif %}"
        "{{ field }}{{ field.errors }}</td>{% endfor %}</tr>"
    ),
}

pages = {}
for layout, frame in LAYOUTS.items():
    if hasattr(form, layout):
        pages[f"form.{layout}"] = page(frame % ("{{ form.%s }}" % layout), errors_of(form, True))
        whole = "{{ formset.non_form_errors }}" + frame % ("{{ formset.%s }}" % layout)
        pages[f"formset.{layout}"] = page(whole, formset_errors(True))
for title, row in ROWS.items():
    table = HEAD + "<table>{% for line in formset %}" + row + "{% endfor %}</table>"
    pages[f"a table with {title}"] = page(table, formset_errors(False))

version = "%d.%d" % django.VERSION[:2]
Path(__file__).with_name(f"{version}.json").write_text(json.dumps(pages, indent=2) + "\n")
