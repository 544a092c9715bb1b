development:
  adapter: sqlite3
  database: <%= Tracker::Application::DATA.join("tracker.sqlite3") %>
  timeout: 5000
