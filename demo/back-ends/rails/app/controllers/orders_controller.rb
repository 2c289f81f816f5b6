class OrdersController < ActionController::Base
  protect_from_forgery with: :exception
  layout "application"
  before_action :set_order, only: %i[show edit update]

  def new
    @order = Order.new(lines: [Line.new(position: 0)])
  end

  def create
    @order = Order.new(order_params)
    respond_after @order.save, :new
  end

  def show
    respond_to do |format|
      format.html
      format.json { render_order }
    end
  end

  def edit
  end

  def update
    respond_after @order.update(order_params), :edit
  end

  private

  def set_order
    @order = Order.find(params[:id])
  end

  def order_params
    line = %i[id product quantity price position _destroy]
    params.require(:order).permit(:customer, :email, :attachment, lines_attributes: line)
  end

  def respond_after(saved, form_page)
    respond_to do |format|
      if saved
        format.html { redirect_to @order, status: :see_other }
        format.json { render_order }
      else
        format.html { render form_page, status: 422 }
        format.json { render json: @order.errors, status: 422 }
      end
    end
  end

  def render_order
    lines = { only: %i[id product quantity price] }
    render json: @order.as_json(only: %i[customer email], methods: :attachment, include: { lines: lines })
  end
end
