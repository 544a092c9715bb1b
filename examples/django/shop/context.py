"""What every page shows."""

from django.conf import settings
from django.http import HttpRequest

from .cart import Cart


def page(request: HttpRequest) -> dict[str, object]:
    """The number of bags in the cart, and the file of uielement to load."""
    library = "uielement.development.js" if settings.DEBUG else "uielement.min.js"
    return {"bags": Cart(request).count(), "uielement": library}
