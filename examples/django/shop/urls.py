from django.conf import settings
from django.urls import path
from django.views.i18n import set_language
from django.views.static import serve

from . import views

urlpatterns = [
    path("", views.products, name="products"),
    path("products/<int:pk>/", views.product, name="product"),
    path("products/<int:pk>/add/", views.add, name="add"),
    path("cart/", views.cart, name="cart"),
    path("checkout/", views.checkout, name="checkout"),
    path("thanks/<uuid:token>/", views.thanks, name="thanks"),
    path("language/", set_language, name="set_language"),
    # Stands in for the web server that would serve the collected files when DEBUG is off.
    path("static/<path:path>", serve, {"document_root": settings.STATIC_ROOT}),
]
