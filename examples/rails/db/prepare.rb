# Makes and fills the database, unless it is there.
require_relative "../config/environment"

unless Project.table_exists?
  ActiveRecord::Schema.verbose = false
  load File.expand_path("schema.rb", __dir__)
  load File.expand_path("seeds.rb", __dir__)
end
