from django.urls import path

from ghazara.teach.regrade.views import regrade

urlpatterns = [path("problems/<int:item_id>/regrade/", regrade, name="regrade")]
