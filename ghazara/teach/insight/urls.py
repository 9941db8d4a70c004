from django.urls import path

from ghazara.teach.statistics import insight

urlpatterns = [path("problems/<int:item_id>/insight/", insight, name="insight")]
