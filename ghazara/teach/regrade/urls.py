from django.urls import path

from ghazara.teach.regrades import regrade

urlpatterns = [path("problems/<int:item_id>/regrade/", regrade, name="regrade")]
