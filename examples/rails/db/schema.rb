ActiveRecord::Schema.define(version: 1) do
  create_table :teams do |t|
    t.string :name, null: false
  end

  create_table :members do |t|
    t.references :team, null: false, foreign_key: true
    t.string :name, null: false
  end

  create_table :projects do |t|
    t.references :team, null: false, foreign_key: true
    t.references :lead, foreign_key: { to_table: :members }
    t.string :name, null: false, index: { unique: true }
    t.text :description
    t.json :labels, null: false, default: []
    t.timestamps precision: 6
  end

  create_table :tasks do |t|
    t.references :project, null: false, foreign_key: true
    t.string :title, null: false
  end

  create_table :comments do |t|
    t.references :project, null: false, foreign_key: true
    t.text :body, null: false
  end
end
