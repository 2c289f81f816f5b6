from django.db import transaction
from django.http import JsonResponse
from django.shortcuts import get_object_or_404, redirect, render

from .forms import LineFormSet, OrderForm
from .models import Order


def edit_order(request, pk=None):
    order = get_object_or_404(Order, pk=pk) if pk else Order()
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = OrderForm(*posted, instance=order)
    formset = LineFormSet(*posted, instance=order)
    if form.is_valid() and formset.is_valid():
        save_order(form, formset)
        return redirect("order", order.pk)
    context = {"form": form, "formset": formset, "enhance": "enhance" in request.GET}
    return render(request, "orders/order_form.html", context)


@transaction.atomic
def save_order(form, formset):
    form.save()
    formset.save()
    for position, line_form in enumerate(formset.ordered_forms):
        line_form.instance.position = position
        line_form.instance.save()


def show_order(request, pk):
    return render(request, "orders/order_detail.html", {"order": get_object_or_404(Order, pk=pk)})


def order_as_json(request, pk):
    order = get_object_or_404(Order, pk=pk)
    attachment = None
    if order.attachment:
        with order.attachment.open() as file:
            attachment = {"name": order.attachment.name, "text": file.read().decode(errors="replace")}
    lines = list(order.lines.values("id", "product", "quantity", "price"))
    return JsonResponse({"customer": order.customer, "email": order.email, "attachment": attachment, "lines": lines})
