from django import forms

from .models import GiftCard, Order


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["name", "email", "country"]


class GiftCardForm(forms.ModelForm):
    class Meta:
        model = GiftCard
        fields = ["recipient", "message"]


GiftCardFormSet = forms.formset_factory(GiftCardForm, extra=1, max_num=10, validate_max=True)
