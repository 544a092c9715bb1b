class Project < ApplicationRecord
  LABELS = %w[urgent research marketing].freeze

  belongs_to :team
  belongs_to :lead, class_name: "Member", optional: true
  has_many :tasks, inverse_of: :project, dependent: :destroy
  has_many :comments, dependent: :destroy
  accepts_nested_attributes_for :tasks, allow_destroy: true

  # A multiple select also sends the blank value of its hidden field.
  before_validation { self.labels &= LABELS }

  validates :name, presence: true, uniqueness: true
  validate { errors.add(:lead, "is not in the team") if lead && lead.team != team }

  def version
    updated_at.iso8601(6)
  end
end
