"""The forms through which a problem file comes in, and Moodle XML goes out."""

from typing import cast

from django import forms
from django.contrib import messages
from django.contrib.admin.models import ADDITION
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from exercises.models import Template
from exercises.moodle import MAX_QUESTIONS, moodle_xml
from ghazara.editor.saving import ADDED, log
from hydraulics.problems import Problem
from hydraulics.problems.files import MAX_BYTES, MAX_WITH_PICTURE, examine, placed
from hydraulics.text import InputError

_MOST_FAULTS = 200


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("Problem file"),
        allow_empty_file=True,
        widget=forms.FileInput({"accept": ".yaml,.yml,.json"}),
    )
    kilobytes = MAX_BYTES // 1000
    megabytes = MAX_WITH_PICTURE // 10**6

    def clean_file(self) -> Problem:
        try:
            problem, faults = examine(self.cleaned_data["file"].read(MAX_WITH_PICTURE + 1))
        except InputError as error:
            raise forms.ValidationError(said(error.text)) from None
        if faults or problem is None:
            told = [said(placed(fault)) for fault in faults[:_MOST_FAULTS]]
            raise forms.ValidationError([*told, *(["…"] if faults[_MOST_FAULTS:] else [])])
        return problem


def open_new(request: HttpRequest, draft: Template) -> HttpResponse:
    """Go to a draft that has just been imported or copied."""
    log(cast("User", request.user), draft, ADDED, ADDITION)
    done = _("This is your own new draft. Students will not see it until you publish it.")
    messages.success(request, done)
    return redirect("admin:exercises_template_change", draft.pk)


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
