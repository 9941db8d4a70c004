"""Names that a program, a database or a broker of an earlier release may hold."""

from importlib import import_module

import pytest
from django.apps import apps
from django.conf import settings

from ghazara.runtime import background

EXPORTED = {
    "hydraulics": "InputError Junction Pipe Pump Solution System Tank grade_lines solve",
    "hydraulics.digits": "SUPERSCRIPTS lowered raised western_digits",
    "hydraulics.friction": (
        "Array G HAZEN_WILLIAMS_POWER LAMINAR_LIMIT Number TURBULENT_LIMIT WATER_VISCOSITY area "
        "colebrook_darcy darcy_factor darcy_factor_and_slope darcy_from_fanning "
        "darcy_weisbach_loss fanning_loss hazen_williams_loss hazen_williams_resistance "
        "laminar_darcy reynolds_number velocity_head"
    ),
    "hydraulics.gradelines": "Station grade_lines",
    "hydraulics.losses": (
        "ENTRANCE_K EXIT_K RESISTANCE_CONSTANT contraction_k enlargement_k enlargement_loss "
        "entrance_loss exit_loss local_loss parallel resistance series"
    ),
    "hydraulics.system": (
        "FRICTION_LAWS Junction NOT_FINITE Pipe Pump System Tank WATER_DENSITY part_name"
    ),
    "hydraulics.text": "InputError LANGUAGES NO_TEXT Text isolate",
    "hydraulics.units": "Dimension SI_UNITS UNITS Unit kind_of unit",
    "hydraulics.problems": (
        "Audit Curve Dimension Fault Given LEVELS Mistake Node Pipe Problem Pump SolutionLine "
        "Step TOPICS Table Variant audit draw dump faults from_dict read_file statement_html "
        "statement_text to_dict worked_solution"
    ),
    "hydraulics.figure": (
        "Layout corrected_svg drawing_svg figure_svg grid_svg lay_out outline_svg"
    ),
    "hydraulics.solver": "MAX_NODES MAX_PIPES MAX_PUMPS Solution solve",
    "grading.marking": "CARRY_SHARE Marking Part Verdict mark",
    "grading.reading": "MAX_LENGTH Reading read",
    "grading.exports": "FORMATS File Matching SYSTEMS export_grades matching",
    "exercises.library": "load slugs",
    "exercises.rosters": "MAX_BYTES Roster Student read_roster",
    "exercises.moodle": "MAX_QUESTIONS moodle_xml",
}


@pytest.mark.parametrize("module", EXPORTED)
def test_every_released_name_still_imports_from_its_package(module):
    assert set(EXPORTED[module].split()) - set(dir(import_module(module))) == set()


def test_the_apps_keep_their_labels():
    released = {"api", "exercises", "ghazara", "grading", "lti", "lti_grades", "teach", "web"}
    assert released <= {app.label for app in apps.get_app_configs()}


def test_the_tasks_and_their_queues_keep_their_names():
    assert {"grading.mark_submission", "grading.regrade_batch"} <= background.app.tasks.keys()
    assert "lti.deliver_grades" in background.delivery.tasks
    queues = [app.conf.task_default_queue for app in (background.app, background.delivery)]
    assert queues == ["ghazara", "ghazara-grades"]


def test_a_stored_session_still_finds_the_backend_that_logged_it_in():
    assert "ghazara.guards.passwords.ThrottledBackend" in settings.AUTHENTICATION_BACKENDS
