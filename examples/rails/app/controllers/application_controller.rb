class ApplicationController < ActionController::Base
  # Rails' own answer is an error page with the status 422, which Turbo would show in the place of the form.
  rescue_from(ActionController::InvalidAuthenticityToken) { head :forbidden }
end
