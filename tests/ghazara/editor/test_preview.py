import pytest
from django.urls import reverse

from exercises.models import Attempt, Template

pytestmark = pytest.mark.usefixtures("instructor")


def show(client, template, page="preview", **query):
    return client.get(reverse(f"admin:exercises_template_{page}", args=[template.pk]), query)


def own_numbers(client, template):
    return {box.html_name: box.value() for box in show(client, template).context["numbers"]}


def test_own_numbers_are_typed_in_each_givens_unit(client, template):
    numbers = own_numbers(client, template)
    assert "These numbers pass the audit." in show(client, template, **numbers).text
    response = show(client, template, **numbers | {"given-D1": "٩٠٠", "given-H": "7,5"})
    given = response.context["variant"].given
    assert (given["D1"], given["H"]) == (0.9, 7.5)
    assert "would not pass the audit" in response.text


@pytest.mark.parametrize("typed", ["", "wide", "-5", "1e308", "1,500"])
def test_an_impossible_number_is_explained_and_kept(client, template, typed):
    context = show(client, template, **own_numbers(client, template) | {"given-D1": typed}).context
    assert context["numbers"].errors or context["no_variant"]
    assert context["numbers"]["D1"].value() == typed


@pytest.mark.slow
def test_every_problem_takes_extreme_numbers_and_has_a_report(client, library):
    for template in Template.objects.all():
        numbers = own_numbers(client, template)
        first, *_, last = numbers
        for changes in ({first: "0"}, {last: "1e30"}):
            assert show(client, template, **numbers | changes).status_code == 200
        assert "The problem passes the audit." in show(client, template, "audit").text


def test_trial_answers_are_marked_on_the_variant_shown_and_not_stored(client, template):
    numbers = own_numbers(client, template) | {"given-H": "9"}
    context = show(client, template, **numbers).context
    right = context["variant"].reference["Q"]

    def trial(answer):
        return show(client, template, **context["shown_by"], **{"answer-Q": answer})

    assert trial(f"{1000 * right:.1f} L/s").context["score"] == "100%"
    assert trial(f"{3 * right:.4f}").context["score"] == "0%"
    unread = trial("<b>much").text
    assert "Could not be read" in unread
    assert "<b>much" not in unread
    assert not Attempt.objects.exists()


def test_a_trial_gives_a_carried_answer_the_sites_share(client, template, settings):
    settings.GHAZARA_CARRY_SHARE = 0.8
    context = show(client, template).context
    right = context["variant"].reference
    carried = {"answer-Ke": f"{49 * right['Ke']:.2f}", "answer-Q": f"{right['Q'] / 7:.6f}"}
    assert show(client, template, **context["shown_by"], **carried).context["score"] == "80%"


def test_the_report_refuses_a_problem_with_no_survivors(client, template):
    template.conditions.update(formula="H > 1000")
    page = show(client, template, "audit").text
    assert "Only 0 of 3000" in page
    assert "The condition H &gt; 1000 fails" in page
    assert 'name="_publish"' not in page
