from django.urls import include, path

app_name = "teach"

urlpatterns = [
    path("<int:course_id>/", include(f"ghazara.teach.{part}.urls"))
    for part in (
        "overview",
        "exams",
        "changes",
        "students",
        "gradebook",
        "insight",
        "regrade",
        "paper",
    )
]
