"""The cart, which lives in the session."""

from dataclasses import dataclass
from decimal import Decimal
from uuid import UUID, uuid4, uuid5

from django.http import HttpRequest

from .models import Product


@dataclass
class Line:
    product: Product
    quantity: int

    @property
    def amount(self) -> Decimal:
        return Decimal(self.product.price * self.quantity)


class Cart:
    def __init__(self, request: HttpRequest) -> None:
        self.session = request.session
        self.quantities: dict[str, int] = request.session.get("cart", {})

    def count(self) -> int:
        return sum(self.quantities.values())

    def lines(self) -> list[Line]:
        products = Product.objects.filter(pk__in=self.quantities)
        return [Line(product, self.quantities[str(product.pk)]) for product in products]

    def total(self) -> Decimal:
        return sum((line.amount for line in self.lines()), Decimal())

    def token(self) -> UUID:
        """Names this cart with these quantities and prices. An order must bring it, and no two orders have the same."""
        shown = [(line.product.pk, line.quantity, line.product.price) for line in self.lines()]
        return uuid5(UUID(self.session.setdefault("cart_id", uuid4().hex)), repr(shown))

    def quantity_of(self, product: Product) -> int:
        return self.quantities.get(str(product.pk), 0)

    def put(self, product: Product, quantity: int) -> None:
        self.quantities[str(product.pk)] = quantity
        self.quantities = self.session["cart"] = {pk: bags for pk, bags in self.quantities.items() if bags}

    def clear(self) -> None:
        self.quantities = self.session["cart"] = {}
        self.session["cart_id"] = uuid4().hex
