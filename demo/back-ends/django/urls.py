from django.conf import settings
from django.conf.urls.static import static
from django.urls import path
from django.views.generic import RedirectView

from orders import views

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="new-order")),
    path("orders/new", views.edit_order, name="new-order"),
    path("orders/<int:pk>/edit", views.edit_order, name="edit-order"),
    path("orders/<int:pk>", views.show_order, name="order"),
    path("orders/<int:pk>.json", views.order_as_json),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
