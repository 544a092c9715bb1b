require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"

module Tracker
  # Settings for running the tracker on one's own machine.
  class Application < Rails::Application
    # Holds the database and the libraries for the browser.
    DATA = Pathname(ENV.fetch("TRACKER_DATA") { File.expand_path("../.data", __dir__) })

    config.root = File.expand_path("..", __dir__)
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.cache_classes = false
    config.consider_all_requests_local = true
    config.secret_key_base = "not a secret, since this example listens on localhost alone"
    config.logger = ActiveSupport::Logger.new($stdout)
    config.log_level = :info
    config.paths["tmp"] = DATA.join("tmp").to_s
    config.x.uielement = ENV.fetch("TRACKER_DEBUG", "1") == "1" ? "uielement.development.js" : "uielement.min.js"

    # These stand in for an asset pipeline.
    [DATA.join("libraries"), root.join("app/javascript"), root.join("app/assets/stylesheets")].each do |folder|
      config.middleware.use ActionDispatch::Static, folder.to_s
    end
  end
end
