from django.urls import path

from ghazara.teach.insight.views import insight

urlpatterns = [path("problems/<int:item_id>/insight/", insight, name="insight")]
