class Task < ApplicationRecord
  belongs_to :project, touch: true

  validates :title, presence: true
end
