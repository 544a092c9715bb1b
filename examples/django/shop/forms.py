from django import forms
from django.http import QueryDict

from .cart import Cart, Line
from .models import GiftCard, Order
from .templatetags.prices import euros


class CartForm(forms.Form):
    """A quantity for each line of the cart."""

    def __init__(self, lines: list[Line], data: QueryDict | None = None) -> None:
        self.lines = {f"quantity-{line.product.pk}": line for line in lines}
        saved = {name: line.quantity for name, line in self.lines.items()}
        # A line that another tab has added is not in the data, and stays as it is.
        super().__init__(None if data is None else saved | data.dict(), initial=saved)
        for name, line in self.lines.items():
            messages = {"max_value": "We have only %(limit_value)s in stock."}
            self.fields[name] = forms.IntegerField(min_value=0, max_value=line.product.stock, error_messages=messages)

    def rows(self) -> list[tuple[Line, forms.BoundField]]:
        return [(line, self[name]) for name, line in self.lines.items()]


class OrderForm(forms.ModelForm):
    cart = forms.UUIDField(required=False)

    class Meta:
        model = Order
        fields = ["name", "email", "country"]

    def __init__(self, contents: Cart, data: QueryDict | None) -> None:
        super().__init__(data)
        self.contents = contents

    def clean(self) -> None:
        lines = self.contents.lines()
        if not lines:
            raise forms.ValidationError("Your cart is empty now. Nothing was ordered.")
        if self.cleaned_data.get("cart") != self.contents.token():
            total = euros(self.contents.total())
            raise forms.ValidationError(f"Your cart has changed, and now comes to {total}. Order again to confirm.")
        if short := [str(line.product) for line in lines if line.quantity > line.product.stock]:
            raise forms.ValidationError(f"Sold out meanwhile: {'; '.join(short)}. Please update your cart.")


class GiftCardForm(forms.ModelForm):
    class Meta:
        model = GiftCard
        fields = ["recipient", "message"]


GiftCardFormSet = forms.formset_factory(GiftCardForm, extra=1, max_num=10, validate_max=True, can_delete=True)
