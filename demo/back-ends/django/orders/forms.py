from django import forms

from .models import Line, Order


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["customer", "email", "attachment"]

    def clean_customer(self):
        customer = self.cleaned_data["customer"]
        if customer == "Blocked":
            raise forms.ValidationError("This customer may not order.")
        return customer


class LineForm(forms.ModelForm):
    quantity = forms.IntegerField(min_value=1)

    class Meta:
        model = Line
        fields = ["product", "quantity", "price"]

    def clean_product(self):
        product = self.cleaned_data["product"]
        if product == "Anvil":
            raise forms.ValidationError("This product is sold out.")
        return product


LineFormSet = forms.inlineformset_factory(Order, Line, LineForm, extra=1, can_delete=True, can_order=True)
