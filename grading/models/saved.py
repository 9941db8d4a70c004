"""What a student has typed into an assignment's boxes, saved as they type."""

from django.db import models


class SavedAnswers(models.Model):
    """The boxes of one attempt. A submission that came later stands for the parts that it has."""

    attempt = models.OneToOneField(
        "exercises.Attempt", models.CASCADE, primary_key=True, related_name="saved"
    )
    answers = models.JSONField()
    version = models.ForeignKey(
        "exercises.Version", models.PROTECT, related_name="+", db_index=False
    )
    saved_at = models.DateTimeField()
    # When to look whether the student's time has ended. Null once that has been dealt with.
    check_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.saved_at.isoformat()
