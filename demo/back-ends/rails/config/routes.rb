Rails.application.routes.draw do
  resources :orders, only: %i[new create show edit update]
  root to: redirect("/orders/new", status: 302)
end
