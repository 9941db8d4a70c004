"""The forms through which a problem file comes in, and Moodle XML goes out."""

from django import forms
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from exercises.moodle import MAX_QUESTIONS, moodle_xml
from hydraulics.problems import Problem
from hydraulics.problems.files import MAX_BYTES, read_bytes
from hydraulics.text import InputError


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("Problem file"), widget=forms.FileInput({"accept": ".yaml,.yml,.json"})
    )
    kilobytes = MAX_BYTES // 1000

    def clean_file(self) -> Problem:
        try:
            return read_bytes(self.cleaned_data["file"].read(MAX_BYTES + 1))
        except InputError as error:
            raise forms.ValidationError(said(error.text)) from None


class MoodleForm(forms.Form):
    count = forms.IntegerField(
        label=_("Number of questions"), min_value=1, max_value=MAX_QUESTIONS, initial=30
    )
    language = forms.ChoiceField(
        label=_("Language of the questions"), choices=(("en", "English"), ("ar", "العربية"))
    )
    seed = forms.IntegerField(
        label=_("Set number"),
        help_text=_("The same set number gives the same questions. Change it for new ones."),
        min_value=0,
        max_value=999_999_999,
        initial=0,
    )

    def download(self, problem: Problem) -> HttpResponse | None:
        """The file, or None with the reason among the form's errors."""
        if not self.is_valid():
            return None
        try:
            content = moodle_xml(problem, **self.cleaned_data)
        except InputError as error:
            self.add_error("count", said(error.text))
            return None
        name = f"{problem.slug}-{self.cleaned_data['language']}-moodle.xml"
        headers = {"Content-Disposition": content_disposition_header(True, name)}
        return HttpResponse(content, "application/xml; charset=utf-8", headers=headers)
