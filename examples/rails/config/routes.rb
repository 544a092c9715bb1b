Rails.application.routes.draw do
  root "projects#index"

  resources :projects, except: :destroy do
    resources :comments, only: :create
  end
  resources :tasks, only: %i[show edit update]
end
